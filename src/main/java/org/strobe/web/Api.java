package org.strobe.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.strobe.Relation.Stage;
import org.strobe.budget.Outcome;
import org.strobe.draw.Pictures;
import org.strobe.draw.svg.TooLargeToReadException;
import org.strobe.jobs.Job;
import org.strobe.jobs.TranslationName;
import org.strobe.jobs.Workspace;
import org.strobe.json.JsonObject;
import org.strobe.machine.Semantics;
import org.strobe.source.InvalidSpecException;
import org.strobe.spec.Specification;
import org.strobe.spec.parse.Syntax;
import org.strobe.spec.print.SpecText;
import org.strobe.translate.Form;

/** The routes that take a spec's text. The text that was read last stays compiled. */
final class Api {
  private static final int SAMPLE_SIZE = 10;

  private interface Route {
    Outcome<JsonObject> answer(Request request, Job job);
  }

  private record Document(String text, Workspace workspace) {
    /** Reads no file: an {@code import} is an error. */
    static Document read(String text) {
      return new Document(text, Workspace.parse("playground", text));
    }
  }

  private final Map<String, Route> routes =
      Map.of(
          "/api/outline",
          this::outline,
          "/api/check",
          this::check,
          "/api/draw",
          this::draw,
          "/api/explain",
          this::explain,
          "/api/translate",
          this::translate,
          "/api/sample",
          this::sample,
          "/api/monitor",
          (request, job) -> new PastedLog(request).monitor(workspace(request), job),
          "/api/learn",
          this::learn);
  private final Runs runs;
  private volatile Document latest = Document.read("");

  Api(Runs runs) {
    this.runs = runs;
  }

  boolean serves(String path) {
    return routes.containsKey(path);
  }

  Response call(String path, Request request) {
    Route route = Objects.requireNonNull(routes.get(path));
    Runs.Caller caller = new Runs.Caller(request.optional("page"), request.number("edit"), path);
    return runs.run(caller, job -> answer(route, request, job));
  }

  private static Response answer(Route route, Request request, Job job) {
    try {
      return Job.contained(() -> Response.of(route.answer(request, job).orRaise()))
          .orElseGet(obstacle -> Response.error(422, obstacle.reason()));
    } catch (InvalidSpecException invalid) {
      return Response.error(422, String.valueOf(invalid.getMessage()));
    } catch (TooLargeToReadException refused) {
      return Response.error(
          422, refused.getMessage() + "; strobe draw -o OUT.dot writes it for Graphviz");
    }
  }

  private Workspace workspace(Request request) {
    String text = request.text("text");
    Document document = latest;
    if (!document.text().equals(text)) {
      document = Document.read(text);
      latest = document;
    }
    return document.workspace();
  }

  private Outcome<JsonObject> outline(Request request, Job job) {
    try {
      return Outcome.done(Outline.of(workspace(request), job));
    } catch (InvalidSpecException invalid) {
      return Outcome.done(Outline.problems(invalid.errors()));
    }
  }

  private Outcome<JsonObject> check(Request request, Job job) {
    return Outcome.done(Verdicts.of(workspace(request), request.number("index"), job));
  }

  private Outcome<JsonObject> draw(Request request, Job job) {
    return new Pictures(workspace(request), job)
        .automaton(request.text("expression"))
        .map(svg -> new JsonObject().with("svg", svg));
  }

  private Outcome<JsonObject> explain(Request request, Job job) {
    Stage stage = request.choice("stage", Stage.values());
    return StageFigures.of(workspace(request), request.text("formula"), stage, job)
        .map(figures -> new JsonObject().with("figures", figures));
  }

  private Outcome<JsonObject> translate(Request request, Job job) {
    Workspace workspace = workspace(request);
    Specification spec = workspace.specification();
    Form form = request.choice("form", Form.values());
    String expression = request.text("expression").strip();
    String name = TranslationName.of(expression, form.name(), spec.languageNames());
    return workspace
        .translateToText(workspace.expression(expression), spec.alphabet(), form, name, job)
        .map(text -> new JsonObject().with("name", name).with("text", text));
  }

  /** The spec only lends its names, so it may have errors. */
  private Outcome<JsonObject> learn(Request request, Job job) {
    List<String> taken =
        Workspace.index("playground", request.optional("text").orElse("")).statements().stream()
            .flatMap(statement -> statement.name().stream())
            .map(Syntax.Name::text)
            .toList();
    return new PastedLog(request).learn(taken, job);
  }

  private Outcome<JsonObject> sample(Request request, Job job) {
    Workspace workspace = workspace(request);
    return workspace
        .sample(
            workspace.expression(request.text("expression")),
            SAMPLE_SIZE,
            request.number("seed"),
            job)
        .map(
            words ->
                new JsonObject()
                    .with(
                        "words",
                        JsonObject.array(
                            words, word -> SpecText.word(word, Semantics.OBSERVABILITY))));
  }
}
