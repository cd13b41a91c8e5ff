# The wasm32 target where rustup cannot download it: Debian's compiler, with the standard library built from its sources.
# shellcheck shell=bash disable=SC2154 # tools.sh sets $cache and $wasm.

debian_wasm_home() { echo "$cache/debian-wasm/$(/usr/bin/rustc -V 2>/dev/null | cut -d' ' -f2)"; }

debian_wasm_is_built() { [ -e "$(debian_wasm_home)/ready" ]; }

build_debian_wasm() {
  apt_install "Install rustup from https://rustup.rs and run: rustup target add $wasm" \
    rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  say "Building the standard library for $wasm, once"
  local home lib tool
  home=$(debian_wasm_home)
  lib=$home/sysroot/lib/rustlib/$wasm/lib
  mkdir -p "$lib" "$home/bin" "$home/build/src"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$home/bin/"
  done
  (
    cd "$home/build" || exit
    touch src/lib.rs
    printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n[workspace]\n' >Cargo.toml
    PATH=$home/bin:$PATH RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
      cargo build --release -Zbuild-std=std,panic_abort --target "$wasm" --target-dir target >&2
    cp "target/$wasm/release/deps/"*.{rlib,rmeta} "$lib"
  )
  rm -r "$home/build" "$lib"/libempty-*
  touch "$home/ready"
}

use_debian_wasm() {
  local home
  home=$(debian_wasm_home)
  export PATH=$home/bin:$PATH
  # Cargo adds these to the flags in .cargo/config.toml; RUSTFLAGS would replace them.
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--sysroot=$home/sysroot
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
}
