//! `draco compile --emit`
