package org.strobe.examples.flink;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.jspecify.annotations.Nullable;
import org.strobe.Monitor;
import org.strobe.SavedStateException;

/**
 * Puts the spec's text and the expression into each checkpoint. The heap backend reads its state
 * before the job has named a serializer, so a checkpoint must be readable by itself.
 */
public final class MonitorSerializerSnapshot implements TypeSerializerSnapshot<Monitor> {
  private static final int VERSION = 1;

  private @Nullable MonitoredLanguage language;

  /** For Flink, which calls {@link #readSnapshot} next. */
  public MonitorSerializerSnapshot() {}

  MonitorSerializerSnapshot(MonitoredLanguage language) {
    this.language = language;
  }

  @Override
  public int getCurrentVersion() {
    return VERSION;
  }

  @Override
  public void writeSnapshot(DataOutputView out) throws IOException {
    // Not writeUTF, which stops at 64 kB.
    StringValue.writeString(language().specText(), out);
    StringValue.writeString(language().expression(), out);
  }

  @Override
  public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
    if (version != VERSION) {
      throw new IOException("the monitors' serializer has the unknown version " + version);
    }
    language = new MonitoredLanguage(StringValue.readString(in), StringValue.readString(in));
  }

  @Override
  public TypeSerializer<Monitor> restoreSerializer() {
    return new MonitorSerializer(language());
  }

  /** Lets Strobe judge by its fingerprint: a new comment is harmless, a new guard is not. */
  @Override
  public TypeSerializerSchemaCompatibility<Monitor> resolveSchemaCompatibility(
      TypeSerializerSnapshot<Monitor> old) {
    return old instanceof MonitorSerializerSnapshot that && opensStatesOf(that.language())
        ? TypeSerializerSchemaCompatibility.compatibleAsIs()
        : TypeSerializerSchemaCompatibility.incompatible();
  }

  private boolean opensStatesOf(MonitoredLanguage old) {
    try {
      language().prototype().restore(old.prototype().fresh().save());
      return true;
    } catch (SavedStateException refused) {
      return false;
    }
  }

  private MonitoredLanguage language() {
    if (language == null) {
      throw new IllegalStateException("the snapshot has not been read");
    }
    return language;
  }
}
