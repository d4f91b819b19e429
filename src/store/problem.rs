//! A finding of `repo check`.

pub struct Problem {
    pub object: Option<String>,
    pub element: Option<String>,
    pub problem: String,
}
