package org.talweg.stress;

import static java.util.stream.Collectors.joining;
import static org.talweg.stress.Family.oneOf;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * Hides a family's own coordinates, which are {@code matrix * (x / units - centre)} in the variables x0, x1 and so on.
 *
 * <p>A template calls the first four coordinates u, v, w and z. In it, <code>{v: #^2}</code> is the sum of the squares
 * of v and all later coordinates, or 0 if there are none.
 */
final class Frame {
    private static final String LETTERS = "uvwz";
    private static final Pattern LETTER = Pattern.compile("\\b[uvwz]\\b");
    private static final Pattern SUM = Pattern.compile("\\{([uvwz]): ([^}]*)}");
    private static final Pattern VARIABLE = Pattern.compile("x\\d+");

    /** Which variables the coordinates mix. */
    enum Mixing {
        NONE,
        /** The coordinate u depends on x0 alone, so a bound on one is a bound on the other. */
        ALL_BUT_FIRST,
        ALL
    }

    final int size;
    private final double[][] matrix;
    private final double[] units;
    private final double[] centre;

    /** A frame whose centre is of the order of {@code shift}. */
    Frame(SplittableRandom random, int size, Mixing mixing, double shift) {
        this.size = size;
        matrix = rotation(
                random,
                switch (mixing) {
                    case NONE -> size;
                    case ALL_BUT_FIRST -> 1;
                    case ALL -> 0;
                });
        boolean sheared = mixing != Mixing.NONE && random.nextInt(4) == 0;
        for (int i = size - 1; i >= 0; i--) {
            double shear = sheared && i > 0 ? random.nextDouble(-1.5, 1.5) : 0;
            for (int j = 0; j < size; j++) {
                matrix[i][j] = Math.rint(1e3 * (matrix[i][j] + shear * matrix[Math.max(0, i - 1)][j])) / 1e3;
            }
        }
        boolean rescaled = random.nextBoolean();
        units = new double[size];
        centre = new double[size];
        for (int j = 0; j < size; j++) {
            units[j] = rescaled && random.nextInt(3) > 0 ? Double.parseDouble("1e" + random.nextInt(-6, 7)) : 1;
            centre[j] = random.nextInt(4) == 0 ? 0 : Math.rint(100 * shift * random.nextDouble(-2, 2)) / 100;
        }
    }

    /** Gram and Schmidt's orthonormal rows, of which the first {@code kept} are axes. */
    private double[][] rotation(SplittableRandom random, int kept) {
        double[][] rows = new double[size][size];
        for (int i = 0; i < size; i++) {
            SimpleMatrix row = new SimpleMatrix(size, 1);
            for (int j = 0; j < size; j++) {
                row.set(j, i >= kept ? random.nextGaussian() : i == j ? 1 : 0);
            }
            for (int k = 0; k < i; k++) {
                SimpleMatrix earlier = new SimpleMatrix(rows[k]);
                row = row.plus(-row.dot(earlier), earlier);
            }
            rows[i] = row.divide(row.normF()).getDDRM().getData();
        }
        return rows;
    }

    /** The fewest coordinates that a template needs. */
    static int sizeOf(String template) {
        return LETTER.matcher(SUM.matcher(template).replaceAll(""))
                .results()
                .mapToInt(letter -> LETTERS.indexOf(letter.group()) + 1)
                .max()
                .orElse(1);
    }

    /** A number of variables that suits the template; mostly a small one. */
    static int drawSize(SplittableRandom random, String template) {
        int drawn = random.nextInt(40) == 0 ? 12 : (int) oneOf(random, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6, 7, 8);
        return Math.max(sizeOf(template), drawn);
    }

    /** The template as a formula of the variables. */
    String expand(String template) {
        String lettered = LETTER.matcher(SUM.matcher(template).replaceAll(this::sum))
                .replaceAll(letter -> coordinate(LETTERS.indexOf(letter.group())));
        return lettered.replace("+ -", "- ").replace("- -", "+ ");
    }

    private String sum(MatchResult sum) {
        List<String> terms = IntStream.range(LETTERS.indexOf(sum.group(1)), size)
                .mapToObj(i -> sum.group(2).replace("#", coordinate(i)))
                .toList();
        return terms.isEmpty() ? "0" : "(" + String.join(" + ", terms) + ")";
    }

    String coordinate(int i) {
        return IntStream.range(0, size)
                .filter(j -> matrix[i][j] != 0)
                .mapToObj(j -> (matrix[i][j] == 1 ? "" : matrix[i][j] + "*") + shifted(j))
                .collect(joining(" + ", "(", ")"));
    }

    private String shifted(int j) {
        String scaled = "x" + j + (units[j] == 1 ? "" : "/" + units[j]);
        return centre[j] == 0 ? scaled : "(" + scaled + " - " + centre[j] + ")";
    }

    /** The same formula, made to name every variable, and in order. */
    String complete(String formula) {
        List<String> all = IntStream.range(0, size).mapToObj(j -> "x" + j).toList();
        List<String> named = VARIABLE.matcher(formula)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        return named.equals(all) ? formula : "0*(" + String.join(" + ", all) + ") + " + formula;
    }

    double[] variablesAt(double... coordinates) {
        SimpleMatrix offsets = new SimpleMatrix(matrix).solve(new SimpleMatrix(Arrays.copyOf(coordinates, size)));
        return IntStream.range(0, size)
                .mapToDouble(j -> units[j] * (centre[j] + offsets.get(j)))
                .toArray();
    }

    double[] coordinatesOf(double[] x) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> IntStream.range(0, size)
                        .mapToDouble(j -> row[j] * (x[j] / units[j] - centre[j]))
                        .sum())
                .toArray();
    }

    double unit(int variable) {
        return units[variable];
    }
}
