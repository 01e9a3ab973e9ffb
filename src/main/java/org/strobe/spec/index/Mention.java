package org.strobe.spec.index;

import java.util.List;
import org.strobe.source.Span;

/**
 * A name where it stands.
 *
 * @param declares whether this declares it. A state is declared where it first stands
 * @param locals the parameters and bound variables in sight there, if it stands in a term
 */
public record Mention(Symbol symbol, Span span, boolean declares, List<String> locals) {}
