//! Giving a call back to the host.

/// The call goes to the host, whatever the reason, so that its own answers and errors remain.
pub struct Refusal;

pub type Result<T> = std::result::Result<T, Refusal>;

pub fn require(condition: bool) -> Result<()> {
    if condition { Ok(()) } else { Err(Refusal) }
}

impl From<zpx::Error> for Refusal {
    fn from(_: zpx::Error) -> Self {
        Self
    }
}
