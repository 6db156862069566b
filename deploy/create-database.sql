-- For psql 15 or later, as a superuser: the worker's role, which is no superuser, and its database.
\getenv password HSU_DB_PASSWORD
create role hsu login password :'password';
create database hsu owner hsu;
