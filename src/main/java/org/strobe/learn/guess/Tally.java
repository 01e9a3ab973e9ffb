package org.strobe.learn.guess;

/** What is known of the events that took one transition: exact ranges, and samples. */
public final class Tally {
  private final Wheel wheel;
  private final Spread before = new Spread();
  private final Spread values = new Spread();
  private final Spread steps = new Spread();
  private final EventSample events;
  private final EventSample fresh;
  private long count;
  private long wraps;
  private long rises;
  private long falls;

  public Tally(Wheel wheel, int capacity) {
    this.wheel = wheel;
    events = new EventSample(capacity);
    fresh = new EventSample(capacity);
  }

  /**
   * An event is fresh if its trace has had no such event since its value last changed. Only fresh
   * ones are evidence about x.
   */
  public void add(long x, long next, int slice, boolean isFresh) {
    long step = wheel.step(x, next);
    count++;
    wraps += step == next - x ? 0 : 1;
    rises += step > 0 ? 1 : 0;
    falls += step < 0 ? 1 : 0;
    before.add(x);
    values.add(next);
    steps.add(step);
    events.add(x, next, slice);
    if (isFresh) {
      fresh.add(x, next, slice);
    }
  }

  public long count() {
    return count;
  }

  public long wraps() {
    return wraps;
  }

  public long rises() {
    return rises;
  }

  public long falls() {
    return falls;
  }

  public Spread spread(View view) {
    return view == View.BEFORE ? before : view == View.VALUE ? values : steps;
  }

  public EventSample events() {
    return events;
  }

  EventSample fresh() {
    return fresh;
  }

  Wheel wheel() {
    return wheel;
  }
}
