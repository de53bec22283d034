### What crosses the bus, in a few words. Instructions keep the datasheets' English names.

transfer-glyph = glyph { $code }
transfer-character = character { $code }
transfer-lost-busy = lost: busy
transfer-lost-short-pulse = lost: short pulse
transfer-lost-unknown-level = lost: unknown level
transfer-lost-part = lost: part of a byte
transfer-read = read { $byte }
transfer-status-busy = status: busy
transfer-status-ready = status: ready
transfer-row = row { $dots }
