package org.strobe.cli;

import java.util.List;
import java.util.Locale;
import org.strobe.Proof;
import org.strobe.Verdict;
import org.strobe.Word;
import org.strobe.json.JsonObject;

/** The JSON of {@code check} and {@code sample}. */
final class ResultJson {
  private ResultJson() {}

  static JsonObject checks(List<CheckCommand.Result> results, boolean why) {
    return new JsonObject()
        .with(
            "checks",
            JsonObject.array(
                results,
                result ->
                    check(result)
                        .withOptional(
                            "invariant",
                            result
                                .proof()
                                .filter(proof -> why && proof.unproved().isEmpty())
                                .map(Proof::invariant))));
  }

  static JsonObject words(List<Word> words) {
    return new JsonObject().with("words", JsonObject.array(words, ResultJson::word));
  }

  private static JsonObject check(CheckCommand.Result result) {
    Verdict verdict = result.verdict();
    JsonObject json =
        new JsonObject()
            .with("file", result.task().file())
            .with("line", result.task().line())
            .with("text", result.task().check().text());
    if (verdict instanceof Verdict.Unknown unknown) {
      json.with("verdict", "unknown").with("reason", unknown.reason());
    } else {
      json.with("verdict", verdict.holds() ? "holds" : "fails");
    }
    json.with("millis", Watcher.millis(result.nanos()));
    verdict
        .witness()
        .ifPresent(
            witness ->
                json.with("witness", word(witness.word()))
                    .with("shortest", witness.shortest())
                    .withOptional(
                        "acceptedBy",
                        witness.acceptedBy().map(side -> side.name().toLowerCase(Locale.ROOT))));
    return json.withOptional("assignment", verdict.assignment().map(ResultJson::assignment));
  }

  private static JsonObject assignment(Verdict.Assignment values) {
    JsonObject json = new JsonObject();
    values.numbers().forEach(json::with);
    values.sets().forEach(json::with);
    return json;
  }

  private static Iterable<Object> word(Word word) {
    return JsonObject.array(word.items(), ResultJson::item);
  }

  private static JsonObject item(Word.Item item) {
    if (item instanceof Word.Event event) {
      return new JsonObject().with("letter", event.letter()).with("value", event.value());
    } else if (item instanceof Word.Move move) {
      return new JsonObject()
          .with("letter", move.up() ? "+" : "-")
          .with("value", move.value())
          .with("move", true);
    }
    Word.Repeat repeat = (Word.Repeat) item;
    return new JsonObject()
        .with("repeat", repeat.count())
        .with("step", repeat.step())
        .with("of", word(repeat.body()));
  }
}
