-- The secret from which the pages derive the key for their cookies and forms. It lives here so that every worker
-- has the same one, before and after a restart. Two random UUIDs hold 244 random bits.

create table hsu_internal.page_secret (
    only_row boolean primary key default true check (only_row),
    secret   bytea not null default uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())
);

insert into hsu_internal.page_secret default values;
