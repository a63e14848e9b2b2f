//! What serves every host: finding it, rings and scratch, modes, statistics, and the course of a call.

// Each module imports only from those before it.
pub mod refusal;

mod interrupts;

pub mod memory;

pub mod mapping;

mod list;

mod objects;

pub mod host;

pub mod product;

mod modes;

mod stats;

pub mod policy;

mod unloading;

mod loader;

pub mod routes;

#[macro_use]
pub mod stubs;

mod tables;

mod cache;

mod leases;

pub mod answer;

pub mod work;

#[macro_use]
pub mod dispatch;

mod process;
