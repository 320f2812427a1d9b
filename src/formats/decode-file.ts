import { UnplacedError } from '../values/fault';
import { checkFileSize, decodeText } from './decode';

export interface DecodedFile {
  text: string;
  /** What the file was, from the outside in, where it was not plain text: `gzip`, `Parquet`. */
  containers: string[];
  notices: string[];
  /** Of a workbook that has several. */
  worksheets?: { names: string[]; chosen: string };
}

type Converted = Partial<DecodedFile> & { text: string };

interface BinaryFormat {
  name: string;
  signature: string;
  /** Gives bytes where the format only packs another file. */
  open(bytes: Uint8Array, worksheet?: string): Promise<Converted | Uint8Array>;
}

/** Each library is loaded when a file needs it. */
const FORMATS: BinaryFormat[] = [
  { name: 'gzip', signature: '\x1f\x8b', open: async (bytes) => (await import('./binary/archives')).gunzip(bytes) },
  { name: 'Parquet', signature: 'PAR1', open: async (bytes) => (await import('./binary/parquet')).readParquet(bytes) },
  { name: 'Avro', signature: 'Obj\x01', open: async (bytes) => (await import('./binary/avro')).readAvro(bytes) },
  {
    name: 'ZIP',
    signature: 'PK\x03\x04',
    async open(bytes, worksheet) {
      const { unzip, onlyFileIn } = await import('./binary/archives');
      const files = unzip(bytes);
      if (!('xl/workbook.xml' in files)) return onlyFileIn(files);
      return (await import('./binary/xlsx')).readWorkbook(files, worksheet);
    },
  },
];

const MOST_CONTAINERS = 3;

/**
 * Any file as text, which is what a scenario holds: Parquet and Avro become JSON Lines, and a worksheet CSV. Throws
 * UnplacedError.
 */
export async function decodeFile(file: Uint8Array, worksheet?: string): Promise<DecodedFile> {
  checkFileSize(file.length);
  const containers: string[] = [];
  let bytes = file;
  for (let format = formatOf(bytes); format; format = formatOf(bytes)) {
    if (containers.length === MOST_CONTAINERS) throw new UnplacedError('This file is packed too many times.', 'limit');
    const opened = await openAs(format, bytes, worksheet);
    if (!(opened instanceof Uint8Array)) {
      return { notices: [], ...opened, containers: [...containers, ...(opened.containers ?? [format.name])] };
    }
    containers.push(format.name);
    bytes = opened;
  }
  const { text, notice } = decodeText(bytes);
  return { text, containers, notices: notice ? [notice] : [] };
}

function formatOf(bytes: Uint8Array): BinaryFormat | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 5));
  // A header may start with a column called PAR1.
  return /^[ -~]{5}$/.test(head) ? undefined : FORMATS.find(({ signature }) => head.startsWith(signature));
}

async function openAs(format: BinaryFormat, bytes: Uint8Array, worksheet?: string): Promise<Converted | Uint8Array> {
  try {
    return await format.open(bytes, worksheet);
  } catch (error) {
    if (error instanceof UnplacedError || !(error instanceof Error)) throw error;
    const what = format.name === 'ZIP' ? 'Excel workbook or ZIP archive' : `${format.name} file`;
    throw new UnplacedError(`This ${what} cannot be read, and may be damaged or cut off: ${error.message}.`, 'invalid');
  }
}
