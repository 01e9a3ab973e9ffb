package org.strobe.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.strobe.Relation.Stage;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.decide.Sampler;
import org.strobe.draw.Diagrams;
import org.strobe.draw.TooLargeToReadException;
import org.strobe.machine.Expression;
import org.strobe.machine.Semantics;
import org.strobe.machine.Word;
import org.strobe.report.TranslationName;
import org.strobe.spec.DeepStack;
import org.strobe.spec.InvalidSpecException;
import org.strobe.spec.SpecText;
import org.strobe.spec.Specification;
import org.strobe.translate.Form;
import org.strobe.translate.Translation;
import org.strobe.translate.Translator;

/** The routes that take a spec's text. The text that was read last stays compiled. */
final class Api {
  private static final int SAMPLE_SIZE = 10;

  private interface Route {
    JsonObject answer(Request request, Budget budget);
  }

  private final Map<String, Route> routes =
      Map.of(
          "/api/outline", this::outline,
          "/api/check", this::check,
          "/api/draw", this::draw,
          "/api/explain", this::explain,
          "/api/translate", this::translate,
          "/api/sample", this::sample);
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
    return runs.run(caller, budget -> answer(route, request, budget));
  }

  private static Response answer(Route route, Request request, Budget budget) {
    try {
      return Response.of(DeepStack.call(() -> route.answer(request, budget)));
    } catch (InvalidSpecException invalid) {
      return Response.error(422, String.valueOf(invalid.getMessage()));
    } catch (LimitException limit) {
      return Response.error(422, String.valueOf(limit.getMessage()));
    } catch (TooLargeToReadException refused) {
      return Response.error(
          422, refused.getMessage() + "; strobe draw -o OUT.dot writes it for Graphviz");
    } catch (OutOfMemoryError e) {
      return Response.error(422, "ran out of memory; STROBE_OPTS=-Xmx8g, say, raises the limit");
    } catch (StackOverflowError e) {
      return Response.error(422, "this nests too deeply once its definitions are written out");
    }
  }

  private Document document(Request request) {
    String text = request.text("text");
    Document document = latest;
    if (!document.text().equals(text)) {
      document = Document.read(text);
      latest = document;
    }
    return document;
  }

  private JsonObject outline(Request request, Budget budget) {
    try {
      return Outline.of(document(request), budget);
    } catch (InvalidSpecException invalid) {
      return Outline.problems(invalid.errors());
    }
  }

  private JsonObject check(Request request, Budget budget) {
    return Verdicts.of(document(request), request.number("index"), budget);
  }

  private JsonObject draw(Request request, Budget budget) {
    Document document = document(request);
    return new JsonObject()
        .with(
            "svg",
            Diagrams.of(document.spec(), request.text("expression"), document.compilation(), budget)
                .svg(budget));
  }

  private JsonObject explain(Request request, Budget budget) {
    Stage stage = request.choice("stage", Stage.values());
    return new JsonObject()
        .with("figures", Figures.of(document(request), request.text("formula"), stage, budget));
  }

  private JsonObject translate(Request request, Budget budget) {
    Document document = document(request);
    Specification spec = document.spec();
    Form form = request.choice("form", Form.values());
    String expression = request.text("expression").strip();
    Translation translation =
        Translator.translate(
            spec.expression("<expression>", expression),
            spec.alphabet(),
            form,
            TranslationName.of(expression, form.name(), spec.declaredNames()),
            spec.declaredNames(),
            document.compilation(),
            budget);
    return new JsonObject()
        .with("name", translation.automaton().name())
        .with("text", SpecText.spec(translation, spec.alphabet()));
  }

  private JsonObject sample(Request request, Budget budget) {
    Document document = document(request);
    Expression language = document.spec().expression("<expression>", request.text("expression"));
    List<Word> words =
        Sampler.sample(
            language, SAMPLE_SIZE, request.number("seed"), document.compilation(), budget);
    return new JsonObject()
        .with(
            "words",
            words.stream().map(word -> SpecText.word(word, Semantics.OBSERVABILITY)).toList());
  }
}
