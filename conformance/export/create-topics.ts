import { once } from 'node:events';
import { connect } from 'node:net';

const METADATA_REQUEST = 3;
const VERSION = 4;

const int16 = (value: number): Buffer => Buffer.of(value >> 8, value & 0xff);
const int32 = (value: number): Buffer => Buffer.concat([int16(value >> 16), int16(value & 0xffff)]);
const text = (value: string): Buffer => Buffer.concat([int16(Buffer.byteLength(value)), Buffer.from(value)]);

/** Does what the export's notes ask of the user. Our broker makes any topic that a Metadata request names. */
export async function createTopics(broker: string, topics: string[]): Promise<void> {
  const header = [int16(METADATA_REQUEST), int16(VERSION), int32(1), text('tidemark')];
  const allowCreation = Buffer.of(1);
  const request = Buffer.concat([...header, int32(topics.length), ...topics.map(text), allowCreation]);
  const [host, port] = broker.split(':');
  const socket = connect(Number(port), host);
  socket.write(Buffer.concat([int32(request.length), request]));
  await once(socket, 'data');
  socket.destroy();
}
