import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/**
 * Lets {@code strobe learn} drive the JDK's queue, or with the argument {@code fast} a wrapper of
 * it. The value is the queue's size. Run it as {@code java QueueDriver.java}.
 */
public final class QueueDriver {
  private static final int CAPACITY = 1000;

  /** Spares a full queue its lock, by remembering that it is full. It has a bug. */
  private static final class FastQueue extends ArrayBlockingQueue<String> {
    private static final long serialVersionUID = 1L;

    private volatile boolean full;

    FastQueue() {
      super(CAPACITY);
    }

    @Override
    public boolean offer(String item) {
      boolean taken = !full && super.offer(item);
      full |= remainingCapacity() == 0;
      return taken;
    }

    @Override
    public String poll() {
      full = false;
      return super.poll();
    }
  }

  private QueueDriver() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    Queue<String> queue = null;
    for (String letter = in.readLine(); letter != null; letter = in.readLine()) {
      if (letter.isEmpty()) {
        queue = arguments.length > 0 ? new FastQueue() : new ArrayBlockingQueue<>(CAPACITY);
      } else if (queue != null && !takes(queue, letter)) {
        queue = null;
      }
      out.println(queue == null ? "no" : queue.size());
      if (!in.ready()) {
        out.flush();
      }
    }
  }

  private static boolean takes(Queue<String> queue, String letter) {
    if (letter.equals("clear")) {
      queue.clear();
      return true;
    }
    return letter.equals("offer") ? queue.offer("item") : letter.equals("poll") && queue.poll() != null;
  }
}
