import { describeOrder } from '../model/plan/orders';
import { ORDER_CHANGES, type Revised } from '../model/replan/changes';
import { listFacts, moneyTitle, tabulate, type Fact, type Section } from './table';

export function revisionFacts(revised: Revised | undefined): Fact[] {
  if (!revised) return [];
  const { number, moment, event, before, eventCost } = revised;
  const { currency } = before.case.plant;
  return listFacts([
    ['Revision', number, 'count'],
    ['Replanned from', moment],
    ['Event', event],
    [moneyTitle(`Cost of revision ${number - 1}`, currency), before.cost, 'money'],
    [moneyTitle('Cost of the event', currency), eventCost, 'money'],
  ]);
}

export function revisionSection({ number, moment, orders, energies, inputs }: Revised): Section {
  const [earlier, own] = [`Revision ${number - 1}`, `Revision ${number}`];
  const ordersTable = tabulate('Changed orders', orders, [
    ['Time', 'text', ({ order }) => order.time.label],
    ['Unit', 'text', ({ order }) => order.unit],
    ['Change', 'text', ({ change }) => ORDER_CHANGES[change]],
    ['Order', 'text', ({ order }) => describeOrder(order)],
    ['It was', 'text', ({ was }) => was],
  ]);
  const others = [
    tabulate(`Energy from ${moment}`, energies, [
      ['Unit', 'text', ({ unit }) => unit],
      [`${earlier} (MWh)`, 'quantity', ({ beforeMwh }) => beforeMwh],
      [`${own} (MWh)`, 'quantity', ({ afterMwh }) => afterMwh],
      ['Change (MWh)', 'quantity', ({ beforeMwh, afterMwh }) => afterMwh - beforeMwh],
    ]),
    tabulate('Revised inputs', inputs, [
      ['Input', 'text', ({ label }) => label],
      [earlier, 'text', ({ before }) => before],
      [own, 'text', ({ after }) => after],
    ]),
  ];
  const note = orders.length > 0 ? 'Every other order stands.' : 'None: every order stands.';
  return { title: 'What changed', tables: [{ ...ordersTable, note }, ...others.filter(({ rows }) => rows.length > 0)] };
}
