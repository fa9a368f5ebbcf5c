export class NotFound {
  static readonly $au = {
    type: 'custom-element',
    name: 'not-found',
    template: `
      <h1>Page not found</h1>
      <p>The address is wrong, or the ticket was deleted. <a href="../tickets">See all tickets</a>.</p>`,
  };
}
