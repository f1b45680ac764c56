package org.kingpost.calculation;

/**
 * Marks a {@link PositionKind} or a {@link DetailKind} that reads only its own position and what the {@link Layout} answers.
 * Its position is not placed again while these stay the same.
 *
 * @noreference Not API.
 */
public interface SelfContained {}
