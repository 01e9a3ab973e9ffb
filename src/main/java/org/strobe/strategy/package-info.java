/**
 * Internal. The methods of each stage, their order and their allowances, and the size limits. Only
 * the learners' heuristics keep numbers of their own. No number here can change a verdict, only
 * whether one is reached, and how soon.
 */
@NullMarked
package org.strobe.strategy;

import org.jspecify.annotations.NullMarked;
