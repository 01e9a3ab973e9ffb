package org.strobe.examples.flink;

import java.io.IOException;
import java.util.Optional;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import org.strobe.Monitor;

/** Follows each key with a monitor in keyed state, and emits at most one violation for it. */
public final class MonitorFunction extends KeyedProcessFunction<String, Event, KeyedViolation> {
  private static final long serialVersionUID = 1L;

  private final MonitoredLanguage language;

  @SuppressWarnings("NullAway.Init") // Flink calls open first.
  private transient ValueState<Monitor> state;

  private MonitorFunction(MonitoredLanguage language) {
    this.language = language;
  }

  /** Monitors a stream, in which each key's events must come in order from one subtask. */
  public static DataStream<KeyedViolation> violations(
      DataStream<Event> events, MonitoredLanguage language) {
    return events
        .keyBy(Event::key)
        .process(new MonitorFunction(language))
        .name("strobe")
        .uid("strobe-monitors");
  }

  @Override
  public void open(OpenContext context) {
    state =
        getRuntimeContext()
            .getState(new ValueStateDescriptor<>("monitor", new MonitorSerializer(language)));
  }

  @Override
  public void processElement(Event event, Context context, Collector<KeyedViolation> out)
      throws IOException {
    Monitor monitor = state.value();
    if (monitor == null) {
      monitor = language.prototype().fresh();
    }
    Optional<Monitor.Violation> violation = observe(monitor, event);
    // An ended monitor stays too, or the key's next event would start a new trace.
    state.update(monitor);
    violation.ifPresent(
        found -> out.collect(new KeyedViolation(event, found.previous(), found.toString())));
  }

  private static Optional<Monitor.Violation> observe(Monitor monitor, Event event) {
    try {
      return monitor.observe(event.letter(), event.value());
    } catch (IllegalArgumentException refused) {
      throw new BadInputException(event.line(), String.valueOf(refused.getMessage()));
    }
  }
}
