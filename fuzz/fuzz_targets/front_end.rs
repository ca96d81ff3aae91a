#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| draco_fuzz::front_end::compile(bytes));
