import type { ReactNode } from 'react';
import { columns, columnTitles, durationOf, type Task } from '../board.js';

function Card({ task }: { readonly task: Task }): ReactNode {
  const { id, title, priority, tags, due, seconds } = task;
  return (
    <li className="card">
      <p className="card-title">{title}</p>
      <p className="card-facts">
        <span className="card-id">#{id}</span>
        {priority !== 'normal' && <span className={`chip ${priority}`}>{priority}</span>}
        {[...new Set(tags)].map((tag) => (
          <span key={tag} className="chip">
            {tag}
          </span>
        ))}
        {due && <time dateTime={due}>due {due}</time>}
        {seconds > 0 && <span>{durationOf(seconds)}</span>}
      </p>
    </li>
  );
}

export function Columns({ tasks }: { readonly tasks: readonly Task[] }): ReactNode {
  return columns.map((column) => {
    const cards = tasks.filter((task) => task.column === column);
    return (
      <section key={column} className={`column ${column}`} aria-label={columnTitles[column]}>
        <h2>
          {columnTitles[column]} <span>{cards.length}</span>
        </h2>
        <ul>
          {cards.map((task) => (
            <Card key={task.id} task={task} />
          ))}
        </ul>
      </section>
    );
  });
}
