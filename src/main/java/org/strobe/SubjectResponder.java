package org.strobe;

import java.util.List;
import java.util.Objects;
import org.strobe.learn.ask.Responder;

/** Asks a subject one letter at a time. */
record SubjectResponder(Subject subject, List<String> alphabet) implements Responder {
  @Override
  public void exchange(int[] letters, int from, int to, Listener listener) {
    boolean isWanted = true;
    for (int index = from; index < to && isWanted; index++) {
      Subject.Response response = responseTo(letters[index]);
      isWanted =
          response.refused()
              ? listener.take(Reply.REFUSED, 0)
              : listener.take(response.mayEnd() ? Reply.MAY_END : Reply.MORE, response.value());
    }
  }

  private Subject.Response responseTo(int letter) {
    try {
      if (letter != RESET) {
        return Objects.requireNonNull(subject.step(alphabet.get(letter)), "step returned null");
      }
      subject.reset();
      return new Subject.Response(false, 0, subject.mayEndAtStart());
    } catch (RuntimeException | AssertionError thrown) {
      throw new Silence("threw " + thrown, "to refuse a letter, return Response.NO", thrown);
    }
  }
}
