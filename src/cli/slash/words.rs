//! The words after a key. No message repeats one, since any may be a misplaced password.

use anyhow::{Result, bail};

use crate::access::slot::Store;
use crate::model::error::{Failure, usage};

pub struct Words<'a> {
    /// The key with its arguments, as its usage has them.
    pub form: &'static str,
    pub rest: Vec<&'a str>,
}

impl<'a> Words<'a> {
    pub fn new(form: &'static str, words: &[&'a str]) -> Self {
        Self { form, rest: words.to_vec() }
    }

    pub fn wrong(&self, problem: &str) -> Failure {
        usage(problem).hint(format!("pputil {}", self.form))
    }

    pub fn too_many(&self) -> Failure {
        self.wrong("an argument is one too many, or is an unknown switch")
    }

    fn position(&self, name: &str) -> Option<usize> {
        self.rest.iter().position(|word| word.eq_ignore_ascii_case(name))
    }

    /// Takes the switch out, and says whether it was there.
    pub fn switch(&mut self, name: &str) -> bool {
        self.position(name).map(|at| self.rest.remove(at)).is_some()
    }

    /// The same for a keyword, which counts only among the keywords at the end, after `others` words.
    pub fn keyword(&mut self, name: &str, all: &[&str], others: usize) -> bool {
        let is_keyword = |at: &usize| all.iter().any(|known| known.eq_ignore_ascii_case(self.rest[*at]));
        let found =
            (others..self.rest.len()).rev().take_while(is_keyword).find(|&at| self.rest[at].eq_ignore_ascii_case(name));
        found.map(|at| self.rest.remove(at)).is_some()
    }

    /// Takes a switch out with its value, which is one of `values`.
    pub fn option(&mut self, name: &str, values: &[&'static str]) -> Result<Option<&'static str>> {
        let Some(at) = self.position(name) else { return Ok(None) };
        let given = self.rest.get(at + 1).and_then(|word| values.iter().find(|value| value.eq_ignore_ascii_case(word)));
        let Some(value) = given else { bail!(self.wrong(&format!("{name} takes one of {}", values.join(", ")))) };
        self.rest.drain(at..at + 2);
        Ok(Some(value))
    }

    /// Takes `/ALG` out.
    pub fn store(&mut self) -> Result<Store> {
        let algorithm = self.option("/ALG", &["gos", "pro", "sim"])?;
        self.store_of(algorithm.unwrap_or("gos"))
    }

    pub fn store_of(&self, algorithm: &str) -> Result<Store> {
        Ok(match algorithm.to_ascii_lowercase().as_str() {
            "gos" => Store::Auto,
            "pro" => Store::Keyring,
            "sim" => Store::File,
            _ => bail!(self.wrong("the algorithm is one of gos, pro and sim")),
        })
    }

    /// The `N` words that must be there, and up to `M` more.
    pub fn split<const N: usize, const M: usize>(&self) -> Result<([&'a str; N], [Option<&'a str>; M])> {
        match self.rest.split_first_chunk() {
            Some((required, more)) if more.len() <= M && !required.contains(&"") => {
                Ok((*required, std::array::from_fn(|at| more.get(at).copied())))
            }
            Some((_, more)) if more.len() > M => bail!(self.too_many()),
            _ => bail!(self.wrong("an argument is missing")),
        }
    }
}
