package example;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.strobe.Language;
import org.strobe.LogOptions;
import org.strobe.LogRun;
import org.strobe.Monitor;
import org.strobe.Spec;

/** Uses the library, and fails if it brought more along than it needs. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] arguments) {
    Spec spec = Spec.parse("pattern Rising { a[x' > x]* }  pattern Counting { a[x' = x + 1]* }");
    Language rising = spec.language("Rising");
    Language counting = spec.language("Counting");
    require(counting.isSubsetOf(rising).holds(), "counting rises");
    require(rising.isSubsetOf(counting).witness().isPresent(), "not all that rises counts");

    Monitor monitor = rising.monitor();
    monitor.observe("a", 5);
    require(monitor.restore(monitor.save()).observe("a", 5).isPresent(), "5 does not rise from 5");

    LogRun run =
        spec.monitor(List.of("Rising"), LogOptions.defaults().withEvents("a($value) when $0 ~ `.`"))
            .start(violation -> {})
            .readLines("table", Stream.of("value", "\"1\""))
            .readLines("json", Stream.of("{\"value\": 1}"));
    require(run.finish().violations() == 1, "1 does not rise from 1");

    Set<String> jars = new TreeSet<>();
    for (URL entry : ((URLClassLoader) Consumer.class.getClassLoader()).getURLs()) {
      if (entry.getPath().endsWith(".jar")) {
        jars.add(entry.getPath().replaceAll(".*/|-\\d[^/]*$", ""));
      }
    }
    Set<String> needed =
        Set.of("strobe", "antlr4-runtime", "automaton", "jspecify", "jackson-core", "fastcsv", "re2j");
    require(jars.equals(needed), "only " + jars);
    System.out.println("The library works with " + jars + ".");
  }

  private static void require(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError(claim);
    }
  }
}
