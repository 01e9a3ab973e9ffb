package org.strobe.spec;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.strobe.Golden;
import static org.junit.jupiter.api.Assertions.assertThrows;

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
