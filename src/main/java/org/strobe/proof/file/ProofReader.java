package org.strobe.proof.file;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.proof.CaseProof;
import org.strobe.proof.Quantifiers;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;

/**
 * Reads a proof file, line by line. It looks at the form alone: what the names mean is the
 * checker's business.
 */
public final class ProofReader {
  private static final Pattern WORD =
      Pattern.compile("[ \\t\\r]*+(\"(?:[^\"\\\\]++|\\\\.)*+\"|[,:]|[^\\s,:\"]++)");

  private final Source source;

  /** The source's text with one kind of line end and of space, and all places kept. */
  private final String text;

  private final Function<String, Formula> formulas;
  private final Map<String, Formula> read = new HashMap<>();
  private final List<CheckProof> proofs = new ArrayList<>();

  /** What is left of the line. */
  private int at;

  private int end;

  private ProofReader(Source source, Function<String, Formula> formulas) {
    this.source = source;
    this.text = source.text().replace('\r', '\n').replace('\u00A0', ' ');
    this.formulas = formulas;
  }

  /**
   * {@code formulas} reads a formula in x and x', and throws as this does.
   *
   * @throws InvalidSpecException at the first line that is not in the format
   */
  public static List<CheckProof> read(Source source, Function<String, Formula> formulas) {
    ProofReader reader = new ProofReader(source, formulas);
    return Mistakes.orThrow(mistakes -> reader.file());
  }

  private List<CheckProof> file() {
    boolean begun = false;
    for (int start = 0; start < text.length(); start = end + 1) {
      end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      at = end - text.substring(start, end).stripLeading().length();
      if (at < end && !text.startsWith("//", at)) {
        if (begun) {
          line();
        } else {
          header();
        }
        begun = true;
      }
    }
    if (!begun) {
      throw new Mistake(
          Span.ofFile(source.name()),
          "this file is empty",
          "strobe check FILE --proof OUT writes a proof");
    }
    return proofs;
  }

  private void header() {
    Span where = new Span(source, at, end);
    String line = rest();
    if (!line.startsWith(ProofWriter.HEADER)) {
      throw new Mistake(
          where,
          "this is no proof file",
          "one starts with: " + ProofWriter.HEADER + ProofWriter.VERSION);
    } else if (!line.equals(ProofWriter.HEADER + ProofWriter.VERSION)) {
      throw new Mistake(
          where,
          "this release reads only version " + ProofWriter.VERSION + " of proofs",
          "use the release that wrote it, or write the proof again");
    }
  }

  private void line() {
    if (takes("check")) {
      proofs.add(new CheckProof(rest(), new ArrayList<>(), Optional.empty()));
      return;
    } else if (proofs.isEmpty()) {
      throw expected("check");
    }
    CheckProof proof = proofs.get(proofs.size() - 1);
    if (takes("unproved")) {
      proofs.set(
          proofs.size() - 1, new CheckProof(proof.check(), proof.cases(), Optional.of(rest())));
    } else if (takes("case")) {
      proof.cases().add(heading());
    } else if (proof.cases().isEmpty()) {
      throw expected("case, unproved or check");
    } else {
      addTo(proof.cases().get(proof.cases().size() - 1));
    }
  }

  private CaseProof heading() {
    CaseProof proof =
        new CaseProof(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    do {
      (takes("not") ? proof.rejecting() : proof.accepting()).add(word("an automaton"));
    } while (takes(","));
    if (!text.substring(at, end).isBlank()) {
      throw expected("a comma, or the end of the line");
    }
    return proof;
  }

  private void addTo(CaseProof proof) {
    if (takes("at")) {
      List<List<CaseProof.Place>> groups = new ArrayList<>();
      do {
        List<CaseProof.Place> group = new ArrayList<>();
        do {
          group.add(place());
        } while (takes("or"));
        groups.add(group);
      } while (takes(","));
      proof.invariant().add(new CaseProof.Line(groups, lastFormula()));
    } else if (takes("reach")) {
      proof.reaches().add(new CaseProof.Reach(place(), after("to", "a state"), lastFormula()));
    } else if (takes("route")) {
      proof.routes().add(route());
    } else {
      throw expected("at, reach, route, case or check");
    }
  }

  private CaseProof.Route route() {
    int number = (int) number(Integer.MAX_VALUE);
    CaseProof.Place from = place();
    List<CaseProof.Hop> hops = new ArrayList<>();
    for (require(","); takes("by"); require(",")) {
      hops.add(new CaseProof.Hop(number(Long.MAX_VALUE), after("to", "a state")));
    }
    CaseProof.Sequel sequel;
    if (takes("route")) {
      List<Integer> earlier = new ArrayList<>();
      do {
        earlier.add((int) number(Integer.MAX_VALUE));
      } while (takes("or"));
      sequel = new CaseProof.Earlier(earlier);
    } else if (takes("on")) {
      sequel = new CaseProof.Reading(word("a letter"), after("to", "a state"));
    } else if (takes("end")) {
      sequel = new CaseProof.Ending();
    } else {
      throw expected("by, route, on or end");
    }
    return new CaseProof.Route(
        number,
        from,
        hops,
        sequel,
        takes(",") ? Optional.of(rank()) : Optional.empty(),
        lastFormula());
  }

  private Term rank() {
    require("rank");
    int colon = text.indexOf(':', at);
    Span where = new Span(source, at, colon < 0 || colon > end ? end : colon);
    at = where.end();
    String written = text.substring(where.start(), where.end());
    if (!written.contains("?")
        && formula(where, written + " >= 0") instanceof Formula.Compare compare) {
      return compare.left();
    }
    throw new Mistake(where, "a rank is a term in x and x', without a choice");
  }

  private Formula lastFormula() {
    require(":");
    return formula(new Span(source, at, end), rest());
  }

  private Formula formula(Span where, String written) {
    Formula formula;
    try {
      formula = read.computeIfAbsent(written, formulas);
    } catch (InvalidSpecException invalid) {
      throw new Mistake(where, "this formula cannot be read: " + invalid.errors().get(0).text());
    }
    if (new Quantifiers().kind(formula) != Quantifiers.Kind.NONE) {
      throw new Mistake(where, "the formulas of a proof have no quantifier");
    }
    return formula;
  }

  private CaseProof.Place place() {
    return new CaseProof.Place(word("an automaton"), after("in", "a state"));
  }

  private long number(long most) {
    int start = at;
    String digits = word("a number");
    if (!digits.matches("-?[0-9]{1,19}")
        || new BigInteger(digits).abs().compareTo(BigInteger.valueOf(most)) > 0) {
      at = start;
      throw expected("a number");
    }
    return Long.parseLong(digits);
  }

  private String after(String keyword, String what) {
    require(keyword);
    return word(what);
  }

  private void require(String word) {
    if (!takes(word)) {
      throw expected("'" + word + "'");
    }
  }

  private boolean takes(String word) {
    Optional<MatchResult> next = next().filter(found -> found.group(1).equals(word));
    next.ifPresent(found -> at = found.end());
    return next.isPresent();
  }

  private String word(String what) {
    MatchResult next =
        next()
            .filter(found -> !found.group(1).equals(",") && !found.group(1).equals(":"))
            .orElseThrow(() -> expected(what));
    at = next.end();
    return next.group(1);
  }

  private Optional<MatchResult> next() {
    Matcher matcher = WORD.matcher(text).region(at, end);
    return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
  }

  private String rest() {
    String rest = text.substring(at, end).strip();
    at = end;
    return rest;
  }

  private Mistake expected(String what) {
    Optional<MatchResult> next = next();
    return new Mistake(
        next.map(found -> new Span(source, found.start(1), found.end()))
            .orElse(new Span(source, at, at)),
        "expected "
            + what
            + next.map(found -> ", found " + Span.brief(found.group(1)))
                .orElse(" before the end of the line"));
  }
}
