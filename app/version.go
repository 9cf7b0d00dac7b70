package app

// version is also in FyneApp.toml, which go build does not read.
const version = "1.2.0"
