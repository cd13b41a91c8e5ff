//! Bytes to scenarios and back.
