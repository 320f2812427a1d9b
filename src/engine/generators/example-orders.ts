import { type FieldContext, type FieldMaker, uuid, wholeBetween } from './field-maker';

export function exampleOrdersField(column: string, { random }: FieldContext): FieldMaker {
  switch (column) {
    case 'order_id':
      return () => uuid(random);
    case 'customer_id':
      return () => wholeBetween(random, 3000, 3250);
    case 'product_id':
      return () => String(wholeBetween(random, 1000, 1500));
    default:
      return () => wholeBetween(random, 1000, 10_000) / 100;
  }
}
