use schemars::JsonSchema;
use serde::Serialize;

/// As much of an order as the repeats support. Regimens are given by their positions.
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
pub struct Ranking {
    /// The one that beats all the others, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub winner: Option<usize>,
    /// Those that nothing beats.
    pub front: Vec<usize>,
    /// The order among the rest.
    pub leads: Vec<Lead>,
    /// The pairs among the rest that are too close to call; none if there is no order at all.
    pub ties: Vec<[usize; 2]>,
}

/// Each of `ahead` beats each of `behind`.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Lead {
    pub ahead: Vec<usize>,
    pub behind: Vec<usize>,
}

impl Ranking {
    pub(super) fn of(rows: &[usize], beats: &dyn Fn(usize, usize) -> bool) -> Self {
        let all = || rows.iter().copied();
        let winner = all().find(|&a| all().all(|b| a == b || beats(a, b)));
        let front = all().filter(|&a| !all().any(|b| beats(b, a))).collect();
        let rest = || all().filter(|&row| Some(row) != winner);

        let mut leads: Vec<Lead> = Vec::new();
        for row in rest() {
            let behind: Vec<usize> = rest().filter(|&other| beats(row, other)).collect();
            match leads.iter_mut().find(|lead| lead.behind == behind) {
                Some(lead) => lead.ahead.push(row),
                None if behind.is_empty() => {}
                None => leads.push(Lead { ahead: vec![row], behind }),
            }
        }
        let has_order = winner.is_some() || !leads.is_empty();
        let pairs = rest().flat_map(|a| rest().map(move |b| [a, b]));
        let ties =
            pairs.filter(|&[a, b]| has_order && a < b && !beats(a, b) && !beats(b, a)).collect();
        Self { winner, front, leads, ties }
    }
}
