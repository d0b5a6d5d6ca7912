//! Fuzzes the SPF reader.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if !input.starts_with(b"<") {
        ifcxml_fuzz::check(input);
    }
});
