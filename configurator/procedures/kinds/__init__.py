"""One file for each kind of gear, with its `Procedure`. The file's name is the `kind` that a catalogue file gives."""
