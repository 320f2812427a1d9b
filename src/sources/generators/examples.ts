import { wordsField } from './faker';
import { type FieldContext, type FieldMaker, pick, uuid, wholeBetween } from './field-maker';

/** The columns of the example tables that take words, by table and column. */
const FAKED = new Map([
  ['clicks.user_agent', 'internet.useragent'],
  ['customers.name', 'name.fullname'],
  ['customers.address', 'address.streetaddress'],
  ['customers.postcode', 'address.postcode'],
  ['customers.city', 'address.city'],
  ['customers.email', 'internet.emailaddress'],
  ['products.name', 'commerce.productname'],
  ['products.brand', 'commerce.brand'],
  ['products.vendor', 'commerce.vendor'],
  ['products.department', 'commerce.department'],
]);
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export async function exampleField(table: string, column: string, context: FieldContext): Promise<FieldMaker> {
  const { random } = context;
  const directive = FAKED.get(`${table.split('.').at(-1)}.${column}`);
  if (directive) return wordsField(directive, context);
  switch (column) {
    case 'order_id':
    case 'click_id':
      return () => uuid(random);
    case 'customer_id':
      return () => wholeBetween(random, 3000, 3250);
    case 'user_id':
      return () => wholeBetween(random, 3000, 5000);
    case 'product_id':
      return () => String(wholeBetween(random, 1000, 1500));
    case 'url':
      return () => `https://www.acme.com/product/${Array.from({ length: 5 }, () => pick(random, LETTERS)).join('')}`;
    case 'view_time':
      return () => wholeBetween(random, 10, 120);
    default:
      return () => wholeBetween(random, 1000, 10_000) / 100;
  }
}
