package org.strobe.spec;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.strobe.Golden;
import org.strobe.source.InvalidSpecException;

class MessagesTest {
  @TestFactory
  Stream<DynamicTest> errorsReadAsPinned() throws IOException {
    return Golden.cases(
        "errors.txt",
        text ->
            assertThrows(InvalidSpecException.class, () -> Specification.parse("a.strobe", text))
                .getMessage());
  }
}
