package org.strobe.draw.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.strobe.budget.Budget;
import org.strobe.draw.svg.Box;
import org.strobe.draw.svg.Point;
import org.strobe.draw.svg.Text;

/**
 * Places a diagram with ELK's layered algorithm. ELK sees a loop only as a label above its state,
 * and the mark of an initial state as an edge from a node without size.
 */
final class LayeredLayout {
  private static final double DIAMETER = 40;
  private static final double WIDEST_ROUND_NAME = 60;
  private static final double ROOM_PER_ARROW = 6;
  private static final double LARGEST_DIAMETER = 72;

  /** Network simplex gives the straightest arrows, but takes minutes on a tangle of many. */
  private static final int MOST_ARROWS_FOR_SIMPLEX = 24;

  private final ElkNode graph = ElkGraphUtil.createGraph();

  private LayeredLayout() {
    graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
    graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(CoreOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 26.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 3.0);
    graph.setProperty(LayeredOptions.SPACING_LABEL_NODE, 3.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 18.0);
  }

  static Placement of(Diagram diagram, Budget budget) {
    return budget.during("laying out", () -> new LayeredLayout().place(diagram, budget));
  }

  private Placement place(Diagram diagram, Budget budget) {
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        diagram.arrows().size() <= MOST_ARROWS_FOR_SIMPLEX
            ? NodePlacementStrategy.NETWORK_SIMPLEX
            : NodePlacementStrategy.BRANDES_KOEPF);
    int[] degrees = new int[diagram.states().size()];
    for (Diagram.Arrow arrow : diagram.arrows()) {
      degrees[arrow.source()]++;
      degrees[arrow.target()]++;
    }
    // Cycles are broken from the first sources on, so the marks of initial states come first.
    Map<Integer, ElkNode> marks = new TreeMap<>();
    for (int state = 0; state < degrees.length; state++) {
      if (diagram.states().get(state).isInitial()) {
        marks.put(state, ElkGraphUtil.createNode(graph));
      }
    }
    double diameter =
        diagram.states().stream()
            .mapToDouble(LayeredLayout::nameWidth)
            .filter(width -> width <= WIDEST_ROUND_NAME)
            .reduce(DIAMETER, Math::max);
    List<ElkNode> nodes = new ArrayList<>();
    for (Diagram.State state : diagram.states()) {
      nodes.add(
          node(
              state,
              Math.max(
                  diameter, Math.min(LARGEST_DIAMETER, degrees[nodes.size()] * ROOM_PER_ARROW))));
    }
    Map<Integer, ElkEdge> entries = new TreeMap<>();
    marks.forEach(
        (state, mark) -> entries.put(state, ElkGraphUtil.createSimpleEdge(mark, nodes.get(state))));
    List<ElkEdge> edges = new ArrayList<>();
    for (Diagram.Arrow arrow : diagram.arrows()) {
      ElkEdge edge =
          ElkGraphUtil.createSimpleEdge(nodes.get(arrow.source()), nodes.get(arrow.target()));
      label(edge, arrow.label().width(), arrow.label().height());
      edges.add(edge);
    }
    run(graph, budget);
    Map<Integer, Point> aims = new TreeMap<>();
    entries.forEach((state, edge) -> aims.put(state, end(edge.getSections().get(0))));
    return new Placement(
        nodes.stream().map(LayeredLayout::box).toList(),
        nodes.stream().flatMap(LayeredLayout::surroundings).toList(),
        edges.stream().map(LayeredLayout::route).toList(),
        aims,
        Math.max(graph.getWidth(), graph.getHeight()));
  }

  private static double nameWidth(Diagram.State state) {
    return Text.width(Text.shortened(state.name(), Placement.NAME_COLUMNS))
        + (state.isFinal() ? 20 : 13);
  }

  /** A circle, or an oval for a name that would make a circle huge. */
  private ElkNode node(Diagram.State state, double diameter) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(nameWidth(state) <= diameter ? diameter : nameWidth(state) + 6, diameter);
    node.setProperty(CoreOptions.ALIGNMENT, Alignment.CENTER);
    if (!state.loop().isEmpty()) {
      label(node, state.loop().width(), state.loop().height() + Placement.LOOP_HEIGHT)
          .setProperty(CoreOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideTopCenter());
    }
    if (!state.acceptance().isEmpty()) {
      label(node, state.acceptance().width(), state.acceptance().height())
          .setProperty(CoreOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideBottomCenter());
    }
    return node;
  }

  /** ELK passes over a label without text, and reads only the size of any other. */
  private static ElkLabel label(ElkGraphElement owner, double width, double height) {
    ElkLabel label = ElkGraphUtil.createLabel("label", owner);
    label.setDimensions(width, height);
    return label;
  }

  /** One at a time, as ELK keeps its registry of algorithms in static fields. */
  private static synchronized void run(ElkNode graph, Budget budget) {
    new RecursiveGraphLayoutEngine()
        .layout(
            graph,
            new NullElkProgressMonitor() {
              @Override
              public boolean isCanceled() {
                budget.check();
                return false;
              }
            });
  }

  private static Placement.Route route(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(end(section));
    return new Placement.Route(points, box(edge.getLabels().get(0)));
  }

  private static Stream<Box> surroundings(ElkNode node) {
    return node.getLabels().stream()
        .map(
            label ->
                new Box(
                    node.getX() + label.getX(),
                    node.getY() + label.getY(),
                    label.getWidth(),
                    label.getHeight()));
  }

  private static Point end(ElkEdgeSection section) {
    return new Point(section.getEndX(), section.getEndY());
  }

  private static Box box(ElkShape shape) {
    return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }
}
