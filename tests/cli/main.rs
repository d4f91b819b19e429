//! Drives the built binary over real files.

mod access;
mod bulk;
mod cfg;
mod dict;
mod docs;
mod faults;
mod files;
mod formats;
mod history;
mod laws;
mod layers;
mod merge;
mod repo;
mod sandbox;
mod screens;
mod series;
mod serve;
mod sql;
mod structure;
mod update;
