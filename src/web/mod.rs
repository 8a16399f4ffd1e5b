//! The border with JavaScript.

#[cfg(feature = "package")]
mod arguments;
#[cfg(feature = "package")]
mod figure;
#[cfg(feature = "package")]
mod functions;
mod located;
#[cfg(feature = "app")]
mod mount;
