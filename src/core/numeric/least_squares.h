#pragma once

#include <array>
#include <cstddef>
#include <numeric>
#include <vector>

namespace easeline
{

/// Gathers weighted equations, and finds the unknowns that satisfy them best.
template <std::size_t Count>
struct LeastSquares {
    using Row = std::array<double, Count>;

    std::array<Row, Count> matrix{}; ///< It is symmetric, so only its upper half is kept.
    Row right{};

    /// Asks that the unknowns, each times its factor in the row, add up to the value.
    void add(double weight, const Row& row, double value)
    {
        for (std::size_t i = 0; i < Count; ++i) {
            const double weighted = weight * row[i];
            for (std::size_t k = i; k < Count; ++k) {
                matrix[i][k] += weighted * row[k];
            }
            right[i] += weighted * value;
        }
    }

    /// Gauss's elimination. The matrix is positive, so it needs no pivots. An unknown that no
    /// equation mentions comes out as 0.
    Row solved() const
    {
        std::array<Row, Count> rows = matrix;
        Row result = right;
        for (std::size_t i = 0; i < Count; ++i) {
            rows[i][i] += 1e-6;
            for (std::size_t k = 0; k < i; ++k) {
                rows[i][k] = rows[k][i];
            }
        }
        for (std::size_t column = 0; column < Count; ++column) {
            for (std::size_t row = 0; row < Count; ++row) {
                const double factor = row == column ? 0 : rows[row][column] / rows[column][column];
                for (std::size_t k = column; k < Count; ++k) {
                    rows[row][k] -= factor * rows[column][k];
                }
                result[row] -= factor * result[column];
            }
        }
        for (std::size_t row = 0; row < Count; ++row) {
            result[row] /= rows[row][row];
        }
        return result;
    }
};

/// The numbers near `at` for which the sum of the squares of `missesAt(numbers)` is least, by the method of
/// Levenberg and Marquardt. The numbers should be of about the size of 1, and the count of misses must not
/// vary.
template <std::size_t Count, typename Misses>
std::array<double, Count> leastSquaresNear(const Misses& missesAt, std::array<double, Count> at,
                                           int mostSteps)
{
    constexpr double nudge = 1e-4;
    const auto costOf = [](const std::vector<double>& misses) {
        return std::inner_product(misses.begin(), misses.end(), misses.begin(), 0.0);
    };
    std::vector<double> misses = missesAt(at);
    double damping = 1e-3;
    for (int step = 0; step < mostSteps; ++step) {
        std::vector<std::array<double, Count>> slopes(misses.size());
        for (std::size_t k = 0; k < Count; ++k) {
            std::array<double, Count> nudged = at;
            nudged[k] += nudge;
            for (std::size_t i = 0; const double miss : missesAt(nudged)) {
                slopes[i][k] = (miss - misses[i]) / nudge;
                ++i;
            }
        }
        LeastSquares<Count> equations;
        for (std::size_t i = 0; i < misses.size(); ++i) {
            equations.add(1, slopes[i], -misses[i]);
        }
        const double cost = costOf(misses);
        for (int tries = 0; tries < 7 && costOf(misses) >= cost; ++tries) {
            LeastSquares<Count> damped = equations;
            for (std::size_t k = 0; k < Count; ++k) {
                damped.matrix[k][k] += damping;
            }
            std::array<double, Count> next = damped.solved();
            for (std::size_t k = 0; k < Count; ++k) {
                next[k] += at[k];
            }
            std::vector<double> nextMisses = missesAt(next);
            damping *= costOf(nextMisses) < cost ? 0.25 : 8;
            if (costOf(nextMisses) < cost) {
                at = next;
                misses = std::move(nextMisses);
            }
        }
        if (costOf(misses) >= 0.999 * cost) {
            break;
        }
    }
    return at;
}

} // namespace easeline
