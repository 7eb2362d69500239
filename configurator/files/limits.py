"""How large an input may be. Each limit is far above real use; docs/inputs.md lists them."""

DOCUMENT_BYTES = 8 * 2**20
DOCUMENT_DEPTH = 40
DOCUMENT_VALUES = 1_000_000  # with every alias expanded
TABLE_BYTES = 32 * 2**20
TABLE_ROWS = 200_000
WORKBOOK_UNPACKED_BYTES = 512 * 2**20
WORKBOOK_ROWS = 1_048_576
LOG_BYTES = 16 * 2**30
LOG_ROWS = 50_000_000
COLUMNS = 5_000
LINE_CHARACTERS = 2**20
MODEL_BYTES = 8 * 2**20  # of a robot's model, with all that it includes
MODEL_ELEMENTS = 200_000
MODEL_DEPTH = 300
MODEL_LINKS = 2_000
MODEL_INCLUDES = 500
XACRO_SECONDS = 20
XACRO_MEMORY_BYTES = 2**30
LARGEST_NUMBER = 1e12
SMALLEST_DIVISOR = 1e-12
UPLOAD_BYTES = 512 * 2**20
STORED_UPLOAD_BYTES = 2 * 2**30  # beyond this, the uploads used longest ago are dropped
STORED_UPLOADS = 500
