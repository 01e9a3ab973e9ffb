package org.strobe.examples.flink;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.apache.flink.api.common.functions.MapFunction;
import org.apache.flink.api.common.state.CheckpointListener;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.src.reader.SimpleStreamFormat;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/**
 * Fails a job once, midway through a log. The reader waits at {@link #GATE_LINE} until a checkpoint
 * past {@link #CHECKPOINT_LINE} is complete, and the job then fails at {@link #CRASH_LINE}.
 */
final class Crash implements MapFunction<Event, Event>, CheckpointedFunction, CheckpointListener {
  private static final long serialVersionUID = 1L;

  static final long CHECKPOINT_LINE = Countdowns.EVENTS / 3;
  static final long GATE_LINE = Countdowns.EVENTS / 2;
  static final long CRASH_LINE = Countdowns.EVENTS * 2 / 3;

  /** What happened in one test. */
  static final class History {
    final CountDownLatch gate = new CountDownLatch(1);
    final List<Long> firstLines = new CopyOnWriteArrayList<>();
    volatile long completedCheckpoint;
    volatile long restoredLine;
    volatile boolean crashed;
  }

  /** Static, since Flink copies functions; the local cluster runs in this JVM. */
  static volatile History history = new History();

  private final Map<Long, Long> linesByCheckpoint = new HashMap<>();
  private transient ListState<Long> savedLine;
  private long line;

  static DataStream<Event> read(StreamExecutionEnvironment env, Path log) {
    return MonitorJob.read(env, log, new GatedFormat())
        .map(new Crash())
        .uid("crash")
        .setParallelism(1);
  }

  @Override
  public Event map(Event event) {
    if (line == 0) {
      history.firstLines.add(event.line());
    }
    line = event.line();
    if (line == CRASH_LINE && !history.crashed) {
      history.crashed = true;
      throw new IllegalStateException("the planned crash");
    }
    return event;
  }

  @Override
  public void initializeState(FunctionInitializationContext context) throws Exception {
    savedLine =
        context.getOperatorStateStore().getListState(new ListStateDescriptor<>("line", Types.LONG));
    if (context.isRestored()) {
      history.restoredLine = savedLine.get().iterator().next();
    }
  }

  @Override
  public void snapshotState(FunctionSnapshotContext context) throws Exception {
    savedLine.update(List.of(line));
    linesByCheckpoint.put(context.getCheckpointId(), line);
  }

  @Override
  public void notifyCheckpointComplete(long checkpoint) {
    if (linesByCheckpoint.getOrDefault(checkpoint, 0L) >= CHECKPOINT_LINE) {
      history.completedCheckpoint = checkpoint;
      history.gate.countDown();
    }
  }

  /** Waits in Flink's fetcher thread, which holds up no checkpoint. */
  private static final class GatedFormat extends SimpleStreamFormat<Event> {
    private static final long serialVersionUID = 1L;

    private final EventFormat format = new EventFormat();

    @Override
    public Reader<Event> createReader(Configuration config, FSDataInputStream stream) {
      Reader<Event> reader = format.createReader(config, stream);
      return new Reader<>() {
        @Override
        public Event read() throws IOException {
          Event event = reader.read();
          if (event != null && event.line() == GATE_LINE) {
            try {
              history.gate.await();
            } catch (InterruptedException interrupted) {
              Thread.currentThread().interrupt();
              throw new IOException(interrupted);
            }
          }
          return event;
        }

        @Override
        public void close() throws IOException {
          reader.close();
        }
      };
    }

    @Override
    public TypeInformation<Event> getProducedType() {
      return format.getProducedType();
    }
  }
}
