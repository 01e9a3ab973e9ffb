package org.strobe.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.strobe.jobs.Settings;

/**
 * Keeps an analysis going for each open spec. One thread reads, so that errors never wait for a
 * check, and another decides.
 */
final class Analyses implements AutoCloseable {
  /** Checks start only when typing has paused this long. */
  private static final long PAUSE_MILLIS = 200;

  /** Not every editor reports changes on the disk, so imported files are looked at this often. */
  private static final long WATCH_MILLIS = 500;

  private final Settings settings;
  private final Board board;
  private final Runnable onNews;
  private final Consumer<Throwable> onBug;
  private final Map<String, Analysis> current = new HashMap<>();
  private final ScheduledExecutorService reading = thread("strobe-reading");
  private final ScheduledExecutorService deciding = thread("strobe-deciding");
  private Documents latest = new Documents(Map.of(), List.of());

  /** {@code onNews} is called whenever the board has changed. */
  Analyses(Settings settings, Board board, Runnable onNews, Consumer<Throwable> onBug) {
    this.settings = settings;
    this.board = board;
    this.onNews = onNews;
    this.onBug = onBug;
    later(reading, WATCH_MILLIS, this::watchTheDisk);
  }

  /** A document was opened, edited or closed. */
  synchronized void changed(Document document, Documents documents) {
    latest = documents;
    if (documents.open().containsKey(document.uri())) {
      restart(document, documents);
    } else if (current.containsKey(document.uri())) {
      current.remove(document.uri()).cancel();
      board.post(document.uri(), Map.of());
    }
    for (Document other : documents.open().values()) {
      Analysis earlier = current.get(other.uri());
      if (!other.uri().equals(document.uri())
          && other.text().contains("import")
          && (earlier == null || earlier.dependsOn(document))) {
        restart(other, documents);
      }
    }
  }

  @Override
  public synchronized void close() {
    current.values().forEach(Analysis::cancel);
    reading.shutdownNow();
    deciding.shutdownNow();
  }

  private synchronized void watchTheDisk() {
    for (Document document : latest.open().values()) {
      Analysis analysis = current.get(document.uri());
      if (analysis != null && analysis.isStale()) {
        restart(document, latest);
      }
    }
    later(reading, WATCH_MILLIS, this::watchTheDisk);
  }

  private void restart(Document document, Documents documents) {
    Analysis analysis =
        new Analysis(
            document,
            documents,
            settings,
            found -> {
              board.post(document.uri(), found);
              onNews.run();
            });
    Optional.ofNullable(current.put(document.uri(), analysis)).ifPresent(Analysis::cancel);
    later(
        reading,
        0,
        () -> {
          if (analysis.read()) {
            later(deciding, PAUSE_MILLIS, analysis::decide);
          }
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The work reports its own failure.
  private void later(ScheduledExecutorService thread, long millis, Runnable work) {
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (RuntimeException | Error bug) {
            onBug.accept(bug);
          }
        };
    thread.schedule(guarded, millis, TimeUnit.MILLISECONDS);
  }

  /** It drops what it is given after it was shut down. */
  private static ScheduledExecutorService thread(String name) {
    return new ScheduledThreadPoolExecutor(
        1,
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        },
        new ThreadPoolExecutor.DiscardPolicy());
  }
}
