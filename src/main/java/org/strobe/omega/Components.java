package org.strobe.omega;

import java.util.Arrays;
import java.util.BitSet;
import org.strobe.bdd.Ints;

/** The strongly connected components of a graph, by Tarjan's algorithm without recursion. */
final class Components {
  private Components() {}

  /** Each vertex's component. No edge leads to one with a higher number. */
  static int[] of(int[][] successors) {
    int size = successors.length;
    int[] component = new int[size];
    int[] found = new int[size];
    int[] lowest = new int[size];
    int[] nextEdge = new int[size];
    Arrays.fill(component, -1);
    Ints path = new Ints();
    Ints unassigned = new Ints();
    int time = 0;
    int count = 0;
    for (int start = 0; start < size; start++) {
      if (found[start] == 0) {
        path.add(start);
      }
      while (path.size() > 0) {
        int vertex = path.get(path.size() - 1);
        if (found[vertex] == 0) {
          found[vertex] = ++time;
          lowest[vertex] = time;
          unassigned.add(vertex);
        }
        if (nextEdge[vertex] == successors[vertex].length) {
          path.removeLast();
          if (lowest[vertex] == found[vertex]) {
            while (component[vertex] < 0) {
              component[unassigned.removeLast()] = count;
            }
            count++;
          }
        } else if (found[successors[vertex][nextEdge[vertex]]] == 0) {
          path.add(successors[vertex][nextEdge[vertex]]);
        } else {
          int next = successors[vertex][nextEdge[vertex]++];
          lowest[vertex] =
              component[next] < 0 ? Math.min(lowest[vertex], lowest[next]) : lowest[vertex];
        }
      }
    }
    return component;
  }

  /** The vertices with a path to one of the goals. */
  static BitSet reaching(int[][] successors, BitSet goals) {
    int[] component = of(successors);
    BitSet reaches = new BitSet();
    for (int vertex : sinksFirst(component)) {
      boolean any = goals.get(vertex);
      for (int next : successors[vertex]) {
        any |= reaches.get(component[next]);
      }
      reaches.set(component[vertex], any || reaches.get(component[vertex]));
    }
    BitSet vertices = new BitSet();
    for (int vertex = 0; vertex < component.length; vertex++) {
      vertices.set(vertex, reaches.get(component[vertex]));
    }
    return vertices;
  }

  /** The vertices, in the order of their components. */
  static int[] sinksFirst(int[] component) {
    int[] starts = new int[component.length + 1];
    for (int own : component) {
      starts[own + 1]++;
    }
    for (int own = 0; own < component.length; own++) {
      starts[own + 1] += starts[own];
    }
    int[] order = new int[component.length];
    for (int vertex = 0; vertex < component.length; vertex++) {
      order[starts[component[vertex]]++] = vertex;
    }
    return order;
  }
}
