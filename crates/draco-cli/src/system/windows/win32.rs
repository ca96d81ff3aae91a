//! The calls to Windows that no library of ours wraps.

#![allow(unsafe_code)]

use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};

use windows_sys::Win32::Foundation::WAIT_TIMEOUT;
use windows_sys::Win32::System::Console::{GetConsoleOutputCP, GetConsoleProcessList};
use windows_sys::Win32::System::Threading::{
    OpenProcess, PROCESS_SYNCHRONIZE, WaitForSingleObject,
};

/// How many are attached to the console, if there is one.
pub(super) fn console_processes() -> u32 {
    let mut ids = [0; 2];
    // SAFETY: it writes no more ids than the length that it is given.
    unsafe { GetConsoleProcessList(ids.as_mut_ptr(), ids.len() as u32) }
}

/// That of the console's output, or 0 without a console.
pub(super) fn code_page() -> u32 {
    // SAFETY: it has no arguments, and no conditions.
    unsafe { GetConsoleOutputCP() }
}

pub(crate) fn is_running(process: u32) -> bool {
    // SAFETY: any id may be asked for.
    let handle = unsafe { OpenProcess(PROCESS_SYNCHRONIZE, 0, process) };
    if handle.is_null() {
        return false;
    }
    // SAFETY: the handle was just opened, and nothing else will close it.
    let handle = unsafe { OwnedHandle::from_raw_handle(handle) };
    // SAFETY: the handle is open until this function returns.
    unsafe { WaitForSingleObject(handle.as_raw_handle(), 0) == WAIT_TIMEOUT }
}
