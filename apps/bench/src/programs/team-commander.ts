import { Command, Option } from 'commander';

const app = new Command('team').version('1.0.0');

app
  .command('invite')
  .description('Invite someone')
  .argument('<name>', 'Who')
  .addOption(new Option('--role <role>', 'What they may do').choices(['viewer', 'admin']).default('viewer'))
  .option('--days <number>', 'How long the invitation lasts', (text) => Number.parseInt(text, 10), 7)
  .option('-r, --resend', 'Send it again')
  .action((name, { role, days, resend }) =>
    console.log(`Invited ${name} as ${role} for ${days * 24} hours${resend ? ', again' : ''}`),
  );

app
  .command('remove')
  .description('Remove someone')
  .argument('<name>', 'Who')
  .action((name) => console.log(`Removed ${name}`));

app
  .command('list')
  .description('List the team')
  .option('--all', 'Include those who have left')
  .action(({ all }) => console.log(all ? 'Everyone' : 'Members'));

app.parse();
