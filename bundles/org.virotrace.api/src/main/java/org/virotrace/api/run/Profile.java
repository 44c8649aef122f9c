package org.virotrace.api.run;

import org.jspecify.annotations.Nullable;
import org.virotrace.api.Doubles;

/**
 * The profile likelihood of one parameter: all else is fitted again at each of its values, without
 * its own prior.
 *
 * @param deviance twice the objective's rise over its lowest value; 3.84 bounds the 95% interval
 * @param lower the interval's lower end, or null if the data set none in the range tried
 * @param upper likewise
 */
public record Profile(
    String name,
    Doubles values,
    Doubles deviance,
    @Nullable Double lower,
    @Nullable Double upper) {}
