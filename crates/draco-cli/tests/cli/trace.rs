//! `draco trace`
