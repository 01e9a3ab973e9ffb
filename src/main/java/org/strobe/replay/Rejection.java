package org.strobe.replay;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.strobe.machine.Automaton;
import org.strobe.machine.DataWord;

/**
 * Where an automaton gives up on a word.
 *
 * @param read how many events it can read
 * @param states the states that it may be in after those
 * @param previous the value of the last event read, or 0
 * @param stuckAt the next event, or empty if it read them all and cannot accept
 */
public record Rejection(
    Automaton automaton,
    BigInteger read,
    List<String> states,
    long previous,
    Optional<DataWord.Event> stuckAt) {}
