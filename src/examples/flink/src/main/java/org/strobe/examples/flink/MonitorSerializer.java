package org.strobe.examples.flink;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;
import org.strobe.Monitor;

/** Lets Flink copy and store the monitors of one language. The bytes are a length and a save. */
final class MonitorSerializer extends TypeSerializer<Monitor> {
  private static final long serialVersionUID = 1L;

  private final MonitoredLanguage language;

  MonitorSerializer(MonitoredLanguage language) {
    this.language = language;
  }

  @Override
  public boolean isImmutableType() {
    return false;
  }

  /** This holds nothing that changes, so threads can share it. */
  @Override
  public TypeSerializer<Monitor> duplicate() {
    return this;
  }

  @Override
  public Monitor createInstance() {
    return language.prototype().fresh();
  }

  /** The heap backend calls this before it changes a monitor that a checkpoint is still writing. */
  @Override
  public Monitor copy(Monitor from) {
    return from.copy();
  }

  @Override
  public Monitor copy(Monitor from, Monitor reuse) {
    return copy(from);
  }

  @Override
  public void copy(DataInputView source, DataOutputView target) throws IOException {
    int length = source.readInt();
    target.writeInt(length);
    target.write(source, length);
  }

  @Override
  public int getLength() {
    return -1;
  }

  @Override
  public void serialize(Monitor monitor, DataOutputView target) throws IOException {
    byte[] saved = monitor.save();
    target.writeInt(saved.length);
    target.write(saved);
  }

  @Override
  public Monitor deserialize(DataInputView source) throws IOException {
    byte[] saved = new byte[source.readInt()];
    source.readFully(saved);
    return language.prototype().restore(saved);
  }

  @Override
  public Monitor deserialize(Monitor reuse, DataInputView source) throws IOException {
    return deserialize(source);
  }

  @Override
  public TypeSerializerSnapshot<Monitor> snapshotConfiguration() {
    return new MonitorSerializerSnapshot(language);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MonitorSerializer that && language.equals(that.language);
  }

  @Override
  public int hashCode() {
    return language.hashCode();
  }
}
