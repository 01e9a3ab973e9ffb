package org.strobe.examples.flink;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.junit.jupiter.api.Test;
import org.strobe.Monitor;

class MonitorSerializerTest {
  private final MonitorSerializer serializer = new MonitorSerializer(Countdowns.LANGUAGE);

  @Test
  void aCopyGoesItsOwnWay() {
    Monitor monitor = serializer.createInstance();
    monitor.observe("req", 2);
    assertTrue(serializer.copy(monitor).observe("prod", 1).isEmpty());
    assertTrue(monitor.observe("prod", 1).isEmpty());
  }

  @Test
  void aSnapshotOfALongSpecReadsCopiedBytesByItself() throws IOException {
    String spec = "// é\n".repeat(20_000) + Countdowns.SPEC;
    MonitorSerializer writer = new MonitorSerializer(new MonitoredLanguage(spec, "Countdown"));
    Monitor monitor = writer.createInstance();
    monitor.observe("req", 2);
    DataOutputSerializer saved = new DataOutputSerializer(64);
    writer.serialize(monitor, saved);
    DataOutputSerializer out = new DataOutputSerializer(64);
    TypeSerializerSnapshot.writeVersionedSnapshot(out, writer.snapshotConfiguration());
    writer.copy(new DataInputDeserializer(saved.getCopyOfBuffer()), out);

    DataInputView in = new DataInputDeserializer(out.getCopyOfBuffer());
    TypeSerializerSnapshot<Monitor> snapshot =
        TypeSerializerSnapshot.readVersionedSnapshot(in, getClass().getClassLoader());
    assertEquals(writer, snapshot.restoreSerializer());
    assertArrayEquals(monitor.save(), snapshot.restoreSerializer().deserialize(in).save());
  }

  @Test
  void anotherExpressionIsIncompatible() {
    MonitorSerializer other =
        new MonitorSerializer(new MonitoredLanguage(Countdowns.SPEC, "!Countdown"));
    assertTrue(
        other
            .snapshotConfiguration()
            .resolveSchemaCompatibility(serializer.snapshotConfiguration())
            .isIncompatible());
  }
}
