//! Tells which of a student's rows stands for which step, so that one row too few or too many
//! does not spoil all those after it.

/// How many steps and rows are weighed against each other at a time. It keeps the time linear.
const WINDOW: usize = 200;

/// A step, a student's row, or the two together.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Pair {
    pub(super) step: Option<usize>,
    pub(super) answer: Option<usize>,
}

/// How well a row fits a step.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Likeness {
    /// Without any, the two are never paired.
    pub(super) points: u32,
    pub(super) flaws: u32,
}

impl std::iter::Sum for Likeness {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), |all, part| Self {
            points: all.points + part.points,
            flaws: all.flaws + part.flaws,
        })
    }
}

/// Every step and every answer, in order, paired for the most points.
pub(super) fn align(
    steps: usize,
    answers: usize,
    likeness: impl Fn(usize, usize) -> Likeness,
) -> Vec<Pair> {
    let (mut pairs, mut step, mut answer) = (Vec::new(), 0, 0);
    while step < steps && answer < answers {
        let fit = likeness(step, answer);
        let stretch = if fit.flaws == 0 && fit.points > 0 {
            vec![[true; 2]]
        } else {
            let left = [steps - step, answers - answer];
            best_moves(left, |ahead, below| likeness(step + ahead, answer + below).points)
        };
        for [takes_step, takes_answer] in stretch {
            pairs.push(Pair {
                step: takes_step.then_some(step),
                answer: takes_answer.then_some(answer),
            });
            step += usize::from(takes_step);
            answer += usize::from(takes_answer);
        }
    }
    pairs.extend((step..steps).map(|step| Pair { step: Some(step), answer: None }));
    pairs.extend((answer..answers).map(|answer| Pair { step: None, answer: Some(answer) }));
    pairs
}

/// The way through the first half of a window, as whether each move takes a step and an answer.
/// The second half is there only to look ahead.
fn best_moves(left: [usize; 2], points: impl Fn(usize, usize) -> u32) -> Vec<[bool; 2]> {
    let [steps, answers] = left.map(|left| left.min(WINDOW));
    let mut best = vec![vec![0; answers + 1]; steps + 1];
    for step in (0..steps).rev() {
        for answer in (0..answers).rev() {
            let together = points(step, answer) + best[step + 1][answer + 1];
            best[step][answer] = together.max(best[step + 1][answer]).max(best[step][answer + 1]);
        }
    }
    let [last_step, last_answer] = left.map(|left| if left > WINDOW { WINDOW / 2 } else { left });
    let (mut moves, mut step, mut answer) = (Vec::new(), 0, 0);
    while step < last_step && answer < last_answer {
        let (all, gain) = (best[step][answer], points(step, answer));
        let next = if gain > 0 && all == gain + best[step + 1][answer + 1] {
            [true, true]
        } else if all == best[step + 1][answer] {
            [true, false]
        } else {
            [false, true]
        };
        step += usize::from(next[0]);
        answer += usize::from(next[1]);
        moves.push(next);
    }
    moves
}
