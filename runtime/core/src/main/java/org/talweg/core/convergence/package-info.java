/**
 * Decides what {@code converged} means, for every method alike: the function rises in every direction from the point,
 * or stays level up to a true edge. {@code MinimumTest} and {@code RootTest} are the entrances, {@code Examination} is
 * the argument of docs/convergence.md, and {@code Thresholds} holds the constants.
 */
@NullMarked
package org.talweg.core.convergence;

import org.jspecify.annotations.NullMarked;
